export * from '@imf/compat/postal-mime';
export { default } from '@imf/compat/postal-mime';
