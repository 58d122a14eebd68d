import { type Draw, type Market, type MechanismName, runMechanism } from '../mechanisms/index.js';

export default ({ mechanism, market, draw }: { mechanism: MechanismName; market: Market; draw: Draw }) =>
  runMechanism(mechanism, market, draw);
