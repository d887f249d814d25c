// Acronyms and product names that have one spelling, whatever was typed. None is also an English
// word, so IT, US, WHO, REST and RAM are not here.
import { onFirstUse } from '../../text/on-first-use';
import { wordSet } from '../../text/word-set';
import { isForeignFunctionWord } from './proper-nouns/function-words';
import { isHyphen, type Word, wordBefore } from './words';

/** These have a plural: APIs. */
const COUNTABLE = `
  API SDK CLI GUI UI URL URI UUID GUID CPU GPU TPU SSD HDD USB LAN VPN CDN VM VPC PDF CSV SVG PNG JPEG GIF
  JWT ORM RFC DSL DLL FPGA LLM CMS CRM ERP KPI SLA MVP FAQ CEO CFO CTO CIO NGO MBA PhD ISBN IPO ETF NFT
  ATM DVD TV PC DJ UFO SUV MRI VIP CVE ISP ID MP3 MP4 BBQ RPG`;

const ACRONYMS = `
  IDE JSON JSONL HTML HTML5 XHTML XML YAML TOML CSS CSS3 SCSS SQL HTTP HTTPS FTP SFTP SSH SSL TLS TCP UDP IP DNS DHCP
  SMTP IMAP LDAP SAML SSO MFA 2FA CORS CSRF XSS DDoS ASCII UTF ANSI IEEE IETF W3C POSIX UEFI NTFS RGB CMYK
  HDMI GPS SMS RSS SEO UX QA OS JS JSX TSX PHP JVM JDK LLVM GCC GPL BSD AWS GCP RPC MQTT AMQP AJAX TDD MVC ETL
  NLP OCR GPT AI VR IoT SaaS PaaS IaaS B2B B2C GDPR HIPAA CUDA COBOL MATLAB IPv4 IPv6 WSL RSA AES MD5 CI QR 2D 3D
  4K 4G 5G UK USA EU UN UAE USSR NYC NATO NASA UNESCO UNICEF OPEC OECD ASEAN FBI CIA NSA IRS FDA EPA CDC NHS IMF
  WTO BBC CNN NPR HBO NBA NFL NHL MLB NCAA FIFA UEFA IBM AMD BMW UCLA DNA RNA mRNA PCR HIV COVID ADHD PTSD
  CRISPR GDP USD EUR GBP DIY ASAP RSVP LGBT LGBTQ WWI WWII OK`;

const PRODUCTS = `
  GitHub GitLab JavaScript TypeScript CoffeeScript ECMAScript PowerShell PowerPoint SharePoint OneDrive OneNote
  MySQL PostgreSQL SQLite NoSQL MongoDB MariaDB DynamoDB CouchDB GraphQL gRPC OAuth OpenAPI OpenAI OpenGL OpenCV
  OpenSSL OpenSSH OpenID OpenJDK WebGL WebGPU WebRTC WebSocket WebSockets WebAssembly WebKit WebP ChatGPT
  iPhone iPhones iPad iPads iPod iMac iOS iPadOS macOS watchOS tvOS iCloud iTunes MacBook AirPods FaceTime
  YouTube LinkedIn WhatsApp TikTok PayPal eBay WordPress WooCommerce PlayStation SpaceX FedEx WeChat WikiLeaks
  jQuery ESLint NumPy SciPy PyTorch TensorFlow PyPI PyCharm IntelliJ JetBrains FastAPI RabbitMQ FreeBSD OpenBSD
  NetBSD CentOS NixOS DevOps MLOps LibreOffice VMware VirtualBox BibTeX FFmpeg CMake NuGet SwiftUI RxJS
  AngularJS NodeJS CloudFormation BigQuery DigitalOcean AutoCAD arXiv WiFi npm pnpm x86 x64`;

/** British usage writes Nato and Covid, and some of these are names too. */
const mayHaveOneCapital = wordSet(`
  nato nasa unesco unicef opec asean fifa uefa covid crispr cobol ajax ai uri lan gui`);
/** Lower case is no mistake in these, outside a title. */
export const isAlsoLowerCase = wordSet('id ids ok ai ci os ip ajax wifi');

const isForeignToo = wordSet('ai ci cio os eu usa nato ide ui lan');

const spellings = onFirstUse(() => {
  const plurals = COUNTABLE.replace(/\S+/g, '$&s');
  const all = [COUNTABLE, plurals, ACRONYMS, PRODUCTS].join(' ').trim().split(/\s+/);
  return new Map(all.map((each) => [each.toLowerCase(), each]));
});

const POSSESSIVE = /['’]s$/;

export function knownSpelling(word: Word): string | undefined {
  const ending =
    word.isPlain || !word.key.endsWith('s') ? '' : (POSSESSIVE.exec(word.key)?.[0] ?? '');
  const key = ending ? word.key.slice(0, -ending.length) : word.key;
  const spelling = spellings().get(key);
  if (!spelling || (key === 'un' && !isUnitedNations(word))) return undefined;
  if (isForeignToo(key) && mayBeForeign(word)) return undefined;
  if (mayHaveOneCapital(key) && /^[A-Z][a-z]/.test(word.text)) return undefined;
  return spelling + ending;
}

/** Elsewhere "un" is a prefix, or another language's article. */
function isUnitedNations(word: Word): boolean {
  return wordBefore(word)?.key === 'the' && !isHyphen(word.after);
}

function mayBeForeign({ key, before, previous, next }: Word): boolean {
  const near = [previous?.previous, previous, next, next?.next];
  const isForeign = (key = ''): boolean => isForeignFunctionWord(key) || /[à-ÿ]/.test(key);
  // Celles-ci
  return (key === 'ci' && isHyphen(before)) || near.some((word) => isForeign(word?.key));
}
