// The same tests, with their full numbers of runs.
import './bodies.test.js';
