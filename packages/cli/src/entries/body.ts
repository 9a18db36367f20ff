export * from '@imf/body';
