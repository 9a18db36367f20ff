// The same tests, with their full numbers of runs.
import './markdown.test.js';
