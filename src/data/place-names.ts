/** The ISO 3166-1 codes of each country, run together: two letters, three letters, three digits. Kosovo's are customary. */
export const COUNTRY_CODES = `
ADAND020 AEARE784 AFAFG004 AGATG028 AIAIA660 ALALB008 AMARM051 AOAGO024 AQATA010 ARARG032 ASASM016 ATAUT040
AUAUS036 AWABW533 AXALA248 AZAZE031 BABIH070 BBBRB052 BDBGD050 BEBEL056 BFBFA854 BGBGR100 BHBHR048 BIBDI108
BJBEN204 BLBLM652 BMBMU060 BNBRN096 BOBOL068 BQBES535 BRBRA076 BSBHS044 BTBTN064 BVBVT074 BWBWA072 BYBLR112
BZBLZ084 CACAN124 CCCCK166 CDCOD180 CFCAF140 CGCOG178 CHCHE756 CICIV384 CKCOK184 CLCHL152 CMCMR120 CNCHN156
COCOL170 CRCRI188 CUCUB192 CVCPV132 CWCUW531 CXCXR162 CYCYP196 CZCZE203 DEDEU276 DJDJI262 DKDNK208 DMDMA212
DODOM214 DZDZA012 ECECU218 EEEST233 EGEGY818 EHESH732 ERERI232 ESESP724 ETETH231 FIFIN246 FJFJI242 FKFLK238
FMFSM583 FOFRO234 FRFRA250 GAGAB266 GBGBR826 GDGRD308 GEGEO268 GFGUF254 GGGGY831 GHGHA288 GIGIB292 GLGRL304
GMGMB270 GNGIN324 GPGLP312 GQGNQ226 GRGRC300 GSSGS239 GTGTM320 GUGUM316 GWGNB624 GYGUY328 HKHKG344 HMHMD334
HNHND340 HRHRV191 HTHTI332 HUHUN348 IDIDN360 IEIRL372 ILISR376 IMIMN833 ININD356 IOIOT086 IQIRQ368 IRIRN364
ISISL352 ITITA380 JEJEY832 JMJAM388 JOJOR400 JPJPN392 KEKEN404 KGKGZ417 KHKHM116 KIKIR296 KMCOM174 KNKNA659
KPPRK408 KRKOR410 KWKWT414 KYCYM136 KZKAZ398 LALAO418 LBLBN422 LCLCA662 LILIE438 LKLKA144 LRLBR430 LSLSO426
LTLTU440 LULUX442 LVLVA428 LYLBY434 MAMAR504 MCMCO492 MDMDA498 MEMNE499 MFMAF663 MGMDG450 MHMHL584 MKMKD807
MLMLI466 MMMMR104 MNMNG496 MOMAC446 MPMNP580 MQMTQ474 MRMRT478 MSMSR500 MTMLT470 MUMUS480 MVMDV462 MWMWI454
MXMEX484 MYMYS458 MZMOZ508 NANAM516 NCNCL540 NENER562 NFNFK574 NGNGA566 NINIC558 NLNLD528 NONOR578 NPNPL524
NRNRU520 NUNIU570 NZNZL554 OMOMN512 PAPAN591 PEPER604 PFPYF258 PGPNG598 PHPHL608 PKPAK586 PLPOL616 PMSPM666
PNPCN612 PRPRI630 PSPSE275 PTPRT620 PWPLW585 PYPRY600 QAQAT634 REREU638 ROROU642 RSSRB688 RURUS643 RWRWA646
SASAU682 SBSLB090 SCSYC690 SDSDN729 SESWE752 SGSGP702 SHSHN654 SISVN705 SJSJM744 SKSVK703 SLSLE694 SMSMR674
SNSEN686 SOSOM706 SRSUR740 SSSSD728 STSTP678 SVSLV222 SXSXM534 SYSYR760 SZSWZ748 TCTCA796 TDTCD148 TFATF260
TGTGO768 THTHA764 TJTJK762 TKTKL772 TLTLS626 TMTKM795 TNTUN788 TOTON776 TRTUR792 TTTTO780 TVTUV798 TWTWN158
TZTZA834 UAUKR804 UGUGA800 UMUMI581 USUSA840 UYURY858 UZUZB860 VAVAT336 VCVCT670 VEVEN862 VGVGB092 VIVIR850
VNVNM704 VUVUT548 WFWLF876 WSWSM882 XKXKX983 YEYEM887 YTMYT175 ZAZAF710 ZMZMB894 ZWZWE716`;

/** Names in common use, beside the ones that `Intl.DisplayNames` gives. The order of words does not matter. */
export const COUNTRY_ALIASES: Record<string, string | undefined> = {
  AE: 'UAE|Emirates',
  AX: 'Aland',
  BA: 'Bosnia',
  BN: 'Brunei Darussalam',
  BQ: 'Bonaire, Sint Eustatius and Saba|Bonaire',
  CC: 'Cocos Islands',
  CD: 'Democratic Republic of the Congo|DR Congo|DRC|Zaire|Congo-Kinshasa',
  CG: 'Congo|Congo-Brazzaville',
  CH: 'Swiss Confederation',
  CI: "Ivory Coast|Cote d'Ivoire",
  CN: "Mainland China|PRC|People's Republic of China",
  CV: 'Cabo Verde|Cape Verde',
  CZ: 'Czech Republic|Czechia',
  FK: 'Falkland Islands (Malvinas)|Falklands',
  FM: 'Federated States of Micronesia|Micronesia, Fed. Sts.',
  FO: 'Faeroe Islands|Faroes',
  GB: 'UK|Great Britain|Britain|United Kingdom of Great Britain and Northern Ireland',
  GR: 'EL|Hellenic Republic',
  GS: 'South Georgia',
  HK: 'Hong Kong|Hong Kong, China|香港|中国香港',
  HM: 'Heard Island and McDonald Islands',
  KG: 'Kyrgyz Republic',
  KP: "Democratic People's Republic of Korea|Korea, Dem. Rep.|DPRK|DPR Korea",
  KR: 'Republic of Korea|Korea',
  LA: "Lao People's Democratic Republic|Lao PDR|Lao",
  MF: 'Saint Martin (French part)',
  MK: 'Macedonia|Macedonia, FYR|Former Yugoslav Republic of Macedonia',
  MM: 'Myanmar|Burma',
  MO: 'Macao|Macau|Macao, China|澳门|中国澳门',
  NL: 'Holland',
  PN: 'Pitcairn',
  PS: 'Palestine|West Bank and Gaza|Occupied Palestinian Territory',
  RU: 'Russian Federation',
  SH: 'Saint Helena, Ascension and Tristan da Cunha',
  SK: 'Slovak Republic',
  SX: 'Sint Maarten (Dutch part)',
  SY: 'Syrian Arab Republic',
  SZ: 'Swaziland|Eswatini',
  TF: 'French Southern and Antarctic Lands',
  TL: 'East Timor|Timor',
  TR: 'Turkey|Turkiye',
  TW: 'Taiwan, Province of China|Taiwan, China|Republic of China|Chinese Taipei|中国台湾',
  TZ: 'United Republic of Tanzania',
  UM: 'United States Minor Outlying Islands',
  US: 'United States of America|America',
  VA: 'Holy See|Vatican|Holy See (Vatican City State)',
  VI: 'United States Virgin Islands',
  VN: 'Viet Nam',
  XK: 'KOS|OWID_KOS',
};

/** Each state, district and territory: its postal code, its FIPS code and its names. */
export const US_STATES = `AL01Alabama,AK02Alaska,AZ04Arizona,AR05Arkansas,CA06California,CO08Colorado,CT09Connecticut,
DE10Delaware,DC11District of Columbia|Washington DC,FL12Florida,GA13Georgia,HI15Hawaii,ID16Idaho,IL17Illinois,IN18Indiana,
IA19Iowa,KS20Kansas,KY21Kentucky,LA22Louisiana,ME23Maine,MD24Maryland,MA25Massachusetts,MI26Michigan,MN27Minnesota,
MS28Mississippi,MO29Missouri,MT30Montana,NE31Nebraska,NV32Nevada,NH33New Hampshire,NJ34New Jersey,NM35New Mexico,
NY36New York,NC37North Carolina,ND38North Dakota,OH39Ohio,OK40Oklahoma,OR41Oregon,PA42Pennsylvania,RI44Rhode Island,
SC45South Carolina,SD46South Dakota,TN47Tennessee,TX48Texas,UT49Utah,VT50Vermont,VA51Virginia,WA53Washington,
WV54West Virginia,WI55Wisconsin,WY56Wyoming,AS60American Samoa,GU66Guam,MP69Northern Mariana Islands,PR72Puerto Rico,
VI78U.S. Virgin Islands|Virgin Islands|United States Virgin Islands`;
