// Loaded first into a Node child process, it gives that the message port of an Electron utility process.
const send = process.send.bind(process);
process.parentPort = {
  postMessage: (message) => send(message, () => {}),
  on: (_name, listener) => process.on('message', (data) => listener({ data })),
};
process.send = undefined;
process.on('disconnect', () => process.exit());
