import './walk.test.js';
