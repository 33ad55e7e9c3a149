"use strict";
// Lets a Java test drive this process: a JSON request on each line, and a JSON answer to each.
const readline = require("node:readline");

// node-opcua writes its warnings to standard output, which is for answers.
console.log = console.error;

exports.serve = async function serve(operations) {
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const request = JSON.parse(line);
    let answer;
    try {
      answer = { result: (await operations[request.op](request)) ?? null };
    } catch (failure) {
      answer = { error: String(failure.stack ?? failure) };
    }
    process.stdout.write(JSON.stringify(answer) + "\n");
  }
  process.exit(0);
};
