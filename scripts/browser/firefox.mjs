import { installedFirefox } from './installed.mjs';

/** Firefox calls its maker's services as it starts, unless told not to. */
const QUIET_PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
};

/** Puppeteer's launch options for an installed Firefox. */
export function firefoxOptions({ env = process.env, platform = process.platform } = {}) {
  const executablePath = installedFirefox(env, platform);
  if (!executablePath) {
    throw new Error('Firefox was not found. Install it; on Debian: apt-get install firefox-esr');
  }
  return {
    browser: 'firefox',
    executablePath,
    args: [],
    networkEnabled: false,
    timeout: 120_000,
    extraPrefsFirefox: QUIET_PREFERENCES,
  };
}
