export * from '@imf/bounce';
