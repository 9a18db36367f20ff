export * from '@imf/outlook';
