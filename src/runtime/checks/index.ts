import type { Checks } from '../extras.js';
import { checkAttributes, checkNewAttribute } from './check-attributes.js';
import { checkEffect } from './check-effect.js';
import { checkStyles } from './check-styles.js';

export const checks: Checks = { checkAttributes, checkNewAttribute, checkEffect, checkStyles };
