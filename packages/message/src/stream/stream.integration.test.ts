// The same tests, with their full numbers of runs.
import './stream.test.js';
