// The same tests, with their full numbers of runs.
import './validate.test.js';
