export * from '@imf/message/stream';
