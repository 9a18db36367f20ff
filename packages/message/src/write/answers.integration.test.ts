// The same tests, with their full numbers of runs.
import './answers.test.js';
