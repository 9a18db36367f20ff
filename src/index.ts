export * from '@imf/address';
export * from '@imf/datetime';
export * from '@imf/lexer';
export * from '@imf/message';
export * from '@imf/message/mbox';
