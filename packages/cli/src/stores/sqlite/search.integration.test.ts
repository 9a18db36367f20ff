import './search.test.js';
