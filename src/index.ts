export * from '@imf/address';
export * from '@imf/body';
export * from '@imf/bounce';
export * from '@imf/datetime';
export * from '@imf/lexer';
export * from '@imf/message';
export * from '@imf/message/mbox';
export * from '@imf/outlook';
