import './source.test.js';
