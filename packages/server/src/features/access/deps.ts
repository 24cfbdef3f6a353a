import type { Platform } from '../../platform/index.ts';
import type { Merchants } from '../operator/index.ts';

export interface Deps extends Pick<Platform, 'database' | 'now' | 'operatorToken' | 'options' | 'settings' | 'vault'> {
  merchants: Merchants;
  tokenKey: Promise<CryptoKey>;
}
