import './parser.test.js';
