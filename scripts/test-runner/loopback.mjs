import { once } from 'node:events';

/**
 * The dev server takes the host name 127.0.0.1 to mean every network interface, which would offer
 * the checkout to the local network. This moves it to loopback as soon as it starts.
 */
export const loopbackPlugin = {
  name: 'loopback-only',
  async serverStart({ server }) {
    const { port } = server.address();
    await once(server.close(), 'close');
    await once(server.listen(port, '127.0.0.1'), 'listening');
  },
};
