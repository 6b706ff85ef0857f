import * as m from 'millrace';
import { isForServers } from './core.js';

isForServers(m).then(console.log);
