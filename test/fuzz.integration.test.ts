// The same tests, with their full numbers of runs.
import './fuzz.test.js';
