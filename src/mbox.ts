export * from '@imf/message/mbox';
