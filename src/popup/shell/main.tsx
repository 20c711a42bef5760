import { createRoot } from 'react-dom/client';
import '../styles/index.css';
import './shell.css';
import { Gate } from '../access/Gate';
import { Boundary } from '../ui/Boundary';
import { Shell } from './Shell';

createRoot(document.getElementById('root') as HTMLElement).render(
  <Boundary>
    <Gate frame={(screen) => <main className="narrow">{screen}</main>}>
      <Shell />
    </Gate>
  </Boundary>,
);
