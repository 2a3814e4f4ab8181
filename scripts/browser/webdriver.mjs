import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const START_TIMEOUT = 30_000;

const ENVIRONMENT = {
  // On a virtual display, compositing is done in software, and slows every frame.
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  // The other engines take the C locale for English. WebKit would not group digits in it.
  LC_ALL: 'en_US.UTF-8',
};

/** Starts `WebKitWebDriver` on loopback, and opens a session: `send` gives it commands. */
export async function startWebDriver(executablePath) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const driver = spawn(executablePath, [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    env: { ...process.env, ...ENVIRONMENT },
  });
  const kill = () => driver.kill();
  process.once('exit', kill).once('SIGTERM', () => process.exit(1));
  try {
    await answering(origin);
    const { sessionId } = await request('POST', `${origin}/session`, { capabilities: {} });
    const send = (method, path, body) =>
      request(method, `${origin}/session/${sessionId}${path}`, body);
    return { send, close: () => send('DELETE', '').finally(kill) };
  } catch (cause) {
    kill();
    throw new Error(`WebKit did not start: ${cause.message}`, { cause });
  }
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

async function answering(origin) {
  const deadline = Date.now() + START_TIMEOUT;
  for (;;) {
    try {
      return await request('GET', `${origin}/status`);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
