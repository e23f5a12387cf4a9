import { nifty } from 'pixi-nifty/vite';

export default { plugins: [nifty({ roots: ['screens'] })] };
