import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './App';

const container = document.getElementById('app') as HTMLElement;
const app = (
  <StrictMode>
    <App />
  </StrictMode>
);

// A server may have rendered the page already.
if (container.hasChildNodes()) hydrateRoot(container, app);
else createRoot(container).render(app);
