// The same tests, with their full numbers of runs.
import './grammar.test.js';
