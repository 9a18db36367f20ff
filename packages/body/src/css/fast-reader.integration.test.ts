import './fast-reader.test.js';
