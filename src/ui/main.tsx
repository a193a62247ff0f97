import { createRoot } from 'react-dom/client';
import { App } from './App';
import { exploreSession, startRouting } from './state/route';
import './styles/index.css';

startRouting();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);

// Caching the whole site waits for the first result, so that it does not compete with it.
const stopWatching = exploreSession.subscribe(({ explored }) => {
  if (!explored) return;
  stopWatching();
  setTimeout(() => void import('./state/offline').then(({ keepOffline }) => keepOffline()), 300);
});
