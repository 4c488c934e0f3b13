import { ApolloProvider } from '@apollo/client/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from '@/app/App';
import { client } from '@/shared/api';
import { keepAppCached } from '@/shared/offline/release';
import { startSession } from '@/shared/session';
import { applyTheme } from '@/shared/ui/theme';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root');

applyTheme();
void startSession();
keepAppCached();

createRoot(root).render(
  <StrictMode>
    <ApolloProvider client={client}>
      <App />
    </ApolloProvider>
  </StrictMode>,
);
