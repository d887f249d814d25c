// What the sources lack or get wrong. These lists are model-written.

const each = (list: string) => new Set(list.trim().toLowerCase().split(/\s+/));
const eachPhrase = (list: string) =>
  new Set(
    list
      .trim()
      .toLowerCase()
      .split(/\s*[,\n]\s*/),
  );

/** Common words, mostly newer than the sources. */
export const words = each(`
  internet web website online email blog vlog podcast webinar webcam webpage webhook webapp smartphone app
  api sdk async auth backend frontend fullstack middleware runtime namespace filename filesystem pathname
  hostname username config repo monorepo readme changelog linter lint plugin addon bundler minifier minify
  transpile transpiler polyfill shim regex regexp glob enum struct tuple bool boolean int init impl param
  arg args env dev devs devops ops prod admin stdin stdout stderr localhost dotfile lockfile makefile
  codebase codec callback dataset datastore metadata schema lexer tokenizer parser serializer iterable
  iterator getter setter accessor mixin viewport tooltip dropdown checkbox textarea navbar sidebar toolchain
  workflow workspace whitespace newline inline multiline timestamp timezone timeout todo util utils lib libs
  src docstring subcommand submodule subclass superclass sourcemap stylesheet roadmap quickstart howto
  onboarding signup login logout lifecycle microservice serverless blockchain crypto cryptocurrency bitcoin
  fintech startup chatbot emoji meme selfie hashtag tweet retweet livestream esports ebook ecommerce wifi
  cyber cyberattack cybersecurity malware ransomware spyware coronavirus lockdown biofuel biodiesel
  biosecurity agribusiness foo bar baz qux lorem ipsum dolor amet consectetur adipiscing elit sed mutex
  goroutine coroutine malloc sudo cron daemon diff rebase kanban scrum devtools favicon sitemap harissa diem
  forma garde avant culpa bric brac lefthander gigalitre megalitre soya turvy rangeland dryland shrubland
  rollout powerline oversupply semver basename dirname tmp tmpdir eval argv charset eg ie mojibake etc vs km
  kg cm mm ml mg mph pct mln bln dlrs dlr cts pts tonne ok okay de la le du da di del der den van von el bin
  ibn et en se un il es`);

/** Names that are written with a capital even where the text has none. */
export const names = each(`
  january february april june july september october november december monday tuesday wednesday thursday
  friday saturday sunday christmas easter french english german spanish dutch danish irish scottish welsh
  swiss greek roman japan china brazil jordan morocco holland berlin boston oxford paris washington john
  peter michael jimmy harry sally terry kelly tony lee ben billy bobby jenny johnny joey josh ken laura
  martin matt mike molly nelson roger sam ted timothy tom tommy victoria warren google microsoft facebook
  instagram netflix spotify twitter wikipedia reddit airbnb uber tesla nvidia intel samsung huawei sony
  nintendo toyota honda nissan boeing airbus pfizer walmart starbucks disney adobe oracle linux unix ubuntu
  debian android docker kubernetes python java firefox mozilla webpack kotlin django azure obama biden putin
  zelensky macron merkel modi netanyahu brexit kyiv gaza taliban hamas hezbollah congress senate pentagon
  kremlin democrats republican republicans olympics islam bible koran nazi nazis soviet soviets arctic
  antarctic pacific atlantic alps catholic catholics protestant neanderthal neanderthals aboriginal afghan
  afghans viking vikings swede swedes democrat gestapo bolshevik flinders twain`);

/** Of those, the ones that are also written in lower case, and then stay so. */
export const keptOnly = each(`
  china japan morocco brazil berlin oxford roman french swiss welsh dutch danish john peter jimmy harry
  sally terry tony lee ben billy bobby jenny johnny joey josh ken martin matt mike molly nelson roger ted
  timothy tom tommy victoria warren google twitter uber tesla intel adobe oracle android docker python java
  webpack azure congress senate pentagon democrats republican republicans bible soviet soviets arctic
  antarctic pacific alps catholic protestant neanderthal neanderthals aboriginal afghan afghans viking
  vikings swede swedes democrat gestapo bolshevik flinders twain`);

/** Names only where something says so. */
export const eitherWay = each(`
  may march august god earth sun moon west east north south western eastern northern southern apple amazon
  windows chrome safari edge excel word outlook office slack zoom teams react angular swift rust ruby go
  dart node shell visa target ford fox sky times post guardian al turkey polish states gulf apostle apostles
  franks commons renaissance scripture lent titan titans utopia mogul nemesis mecca hamlet pueblo trinity
  shah ottoman confederate confederates parry barker sims trump bush gates musk`);

/** Short forms, which the sources' lists of given names lack. */
export const givenNames = each(`
  al andy ben bernie bert bill billy bob bobby brad buck bud carl chip chris chuck cliff dan danny dave dick
  don doug drew earl ed eddie frank fred gene glen gordon graham greg gus guy hal hank harry herb ian jack
  jake jan jay jeff jerry jim jimmy joe johnny josh ken kim larry lee len les liz lou matt max mel mick mike
  mitch ned newt nick pat pete phil ray rich rick rob rod ron roy russ sam sandy sid stan steve sue ted
  terry tim tom tommy tony vic wade wally walt warren will`);

export const noGivenNames = each(`
  sir saint st king queen prince lord lady general president baron count duke the my an in on so do else
  admiral bishop captain little princess marquis urban angel babe destiny diamond raven sierra august
  christian april june autumn summer india georgia virginia carolina dakota sydney paris israel america`);

export const phrases = eachPhrase(`
  white house, wall street, new year, new year's, new year's day, new year's eve, middle east, far east
  west bank, gaza strip, world cup, super bowl, world series, world war, cold war, world bank, red cross
  united nations, united states, united kingdom, european union, european commission, european parliament
  security council, general assembly, supreme court, high court, federal reserve, state department
  house of representatives, house of commons, house of lords, capitol hill, downing street, oval office
  social security, air force one, marine corps, national guard, coast guard, secret service, new york times
  washington post, wall street journal, financial times, los angeles times, associated press
  new york stock exchange, dow jones, general motors, general electric, silicon valley, premier league
  champions league, major league baseball, olympic games, nobel prize, pulitzer prize, academy awards
  labor party, labour party, democratic party, republican party, conservative party, liberal party
  communist party, green party, socialist party, islamic state, al qaeda, bin laden
  world health organization, world health organisation, world trade organization, world trade organisation
  world trade center, international monetary fund, european central bank, amnesty international
  human rights watch, visual studio, visual studio code, google cloud, google chrome, google maps
  google drive, app store, microsoft word, microsoft excel, microsoft office, microsoft teams
  microsoft edge, microsoft windows, internet explorer, amazon web services, stack overflow, raspberry pi
  red hat, react native, ruby on rails, docker compose, docker hub, github actions, creative commons
  apple watch, apple music, star wars, star trek, milky way, big ben, eiffel tower, central park
  times square, black friday, good friday, mother's day, father's day, valentine's day, christmas eve
  christmas day, labor day, memorial day, northern ireland, northern territory, western australia
  south korean, north korean, south african, el nino, la nina, federal reserve board, red crescent
  great britain, american league, national league, babe ruth, air national guard, university college
  state university, des moines, los alamos, latin american, north american, south american, native american
  middle eastern, new zealander, new yorker`);

/** Names in the sources that are as often common phrases. */
export const noPhrases = eachPhrase(`
  northern hemisphere, southern hemisphere, the city, stone age, independence day, west coast, east coast
  doing business, james version, data processing, crown colony, free world, intelligence community
  security service, high point, new look, old world, high mass, great war, red sun, red deer
  special forces, storm troops, second coming, foreign service, customs service, army intelligence
  federal judiciary, parallel lives, common market, new world, technology administration, open university
  orange group, section eight, supreme truth, grand river, round rock, white rock, red notice
  particular baptist, federal way, fall river, south gate, road town, port said, last day`);
