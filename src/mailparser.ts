export * from '@imf/compat/mailparser';
export { default } from '@imf/compat/mailparser';
