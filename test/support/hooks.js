// What runs after every test. It is a plugin of mocha's, because hooks that a required file sets up would reach only
// the first test file of each parallel worker.
const tasks = [];

/** `task` is given the hook's context. */
const afterEachTest = (task) => tasks.push(task);

const mochaHooks = {
  afterEach() {
    for (const task of tasks) task(this);
  },
};

module.exports = { afterEachTest, mochaHooks };
