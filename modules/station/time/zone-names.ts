/**
 * The rule that each named zone follows, as of the public-domain tz database 2025b. A line that starts with "=" is a
 * POSIX rule, and the names below it follow that rule. Morocco and Palestine are left out: their clocks change with
 * Ramadan, which such a rule cannot express. It is one string so that it stays in flash and is searched natively.
 */
const ZONES = `
=STD11
 pacific/midway pacific/niue pacific/pago_pago
=STD10
 pacific/honolulu pacific/rarotonga pacific/tahiti us/hawaii
=STD10DST,M3.2.0,M11.1.0
 america/adak
=STD9:30
 pacific/marquesas
=STD9
 pacific/gambier
=STD9DST,M3.2.0,M11.1.0
 america/anchorage america/juneau america/metlakatla america/nome america/sitka america/yakutat us/alaska
=STD8
 pacific/pitcairn
=STD8DST,M3.2.0,M11.1.0
 america/los_angeles america/tijuana america/vancouver pst8pdt us/pacific
=STD7
 america/creston america/dawson america/dawson_creek america/fort_nelson america/hermosillo america/mazatlan
 america/phoenix america/whitehorse us/arizona
=STD7DST,M3.2.0,M11.1.0
 america/boise america/cambridge_bay america/ciudad_juarez america/denver america/edmonton america/inuvik mst7mdt
 us/mountain
=STD6
 america/bahia_banderas america/belize america/chihuahua america/costa_rica america/el_salvador america/guatemala
 america/managua america/merida america/mexico_city america/monterrey america/regina america/swift_current
 america/tegucigalpa pacific/galapagos
=STD6DST,M3.2.0,M11.1.0
 america/chicago america/indiana/knox america/indiana/tell_city america/matamoros america/menominee
 america/north_dakota/beulah america/north_dakota/center america/north_dakota/new_salem america/ojinaga
 america/rankin_inlet america/resolute america/winnipeg cst6cdt us/central
=STD6DST,M9.1.6/22,M4.1.6/22
 pacific/easter
=STD5
 america/atikokan america/bogota america/cancun america/cayman america/coral_harbour america/eirunepe
 america/guayaquil america/jamaica america/lima america/panama america/rio_branco
=STD5DST,M3.2.0,M11.1.0
 america/detroit america/grand_turk america/indiana/indianapolis america/indiana/marengo america/indiana/petersburg
 america/indiana/vevay america/indiana/vincennes america/indiana/winamac america/indianapolis america/iqaluit
 america/kentucky/louisville america/kentucky/monticello america/louisville america/nassau america/new_york
 america/port-au-prince america/toronto est5edt us/eastern
=STD5DST,M3.2.0/0,M11.1.0/1
 america/havana
=STD4
 america/anguilla america/antigua america/aruba america/barbados america/blanc-sablon america/boa_vista
 america/campo_grande america/caracas america/cuiaba america/curacao america/dominica america/grenada
 america/guadeloupe america/guyana america/kralendijk america/la_paz america/lower_princes america/manaus
 america/marigot america/martinique america/montserrat america/port_of_spain america/porto_velho america/puerto_rico
 america/santo_domingo america/st_barthelemy america/st_kitts america/st_lucia america/st_thomas america/st_vincent
 america/tortola
=STD4DST,M3.2.0,M11.1.0
 america/glace_bay america/goose_bay america/halifax america/moncton america/thule atlantic/bermuda
=STD4DST,M9.1.6/24,M4.1.6/24
 america/santiago
=STD3:30DST,M3.2.0,M11.1.0
 america/st_johns
=STD3
 america/araguaina america/argentina/buenos_aires america/argentina/catamarca america/argentina/cordoba
 america/argentina/jujuy america/argentina/la_rioja america/argentina/mendoza america/argentina/rio_gallegos
 america/argentina/salta america/argentina/san_juan america/argentina/san_luis america/argentina/tucuman
 america/argentina/ushuaia america/asuncion america/bahia america/belem america/buenos_aires america/catamarca
 america/cayenne america/cordoba america/coyhaique america/fortaleza america/jujuy america/maceio america/mendoza
 america/montevideo america/paramaribo america/punta_arenas america/recife america/santarem america/sao_paulo
 antarctica/palmer antarctica/rothera atlantic/stanley
=STD3DST,M3.2.0,M11.1.0
 america/miquelon
=STD2
 america/noronha atlantic/south_georgia
=STD2DST,M3.5.0/-1,M10.5.0/0
 america/godthab america/nuuk america/scoresbysund
=STD1
 atlantic/cape_verde
=STD1DST,M3.5.0/0,M10.5.0/1
 atlantic/azores
=STD0
 africa/abidjan africa/accra africa/bamako africa/banjul africa/bissau africa/conakry africa/dakar africa/freetown
 africa/lome africa/monrovia africa/nouakchott africa/ouagadougou africa/sao_tome america/danmarkshavn
 atlantic/reykjavik atlantic/st_helena etc/gmt etc/utc gmt utc
=STD0DST,M3.5.0/1,M10.5.0
 atlantic/canary atlantic/faeroe atlantic/faroe atlantic/madeira europe/dublin europe/guernsey europe/isle_of_man
 europe/jersey europe/lisbon europe/london
=STD0DST-2,M3.5.0/1,M10.5.0/3
 antarctica/troll
=STD-1
 africa/algiers africa/bangui africa/brazzaville africa/douala africa/kinshasa africa/lagos africa/libreville
 africa/luanda africa/malabo africa/ndjamena africa/niamey africa/porto-novo africa/tunis
=STD-1DST,M3.5.0,M10.5.0/3
 africa/ceuta arctic/longyearbyen europe/amsterdam europe/andorra europe/belgrade europe/berlin europe/bratislava
 europe/brussels europe/budapest europe/busingen europe/copenhagen europe/gibraltar europe/ljubljana europe/luxembourg
 europe/madrid europe/malta europe/monaco europe/oslo europe/paris europe/podgorica europe/prague europe/rome
 europe/san_marino europe/sarajevo europe/skopje europe/stockholm europe/tirane europe/vaduz europe/vatican
 europe/vienna europe/warsaw europe/zagreb europe/zurich
=STD-2
 africa/blantyre africa/bujumbura africa/gaborone africa/harare africa/johannesburg africa/juba africa/khartoum
 africa/kigali africa/lubumbashi africa/lusaka africa/maputo africa/maseru africa/mbabane africa/tripoli
 africa/windhoek europe/kaliningrad
=STD-2DST,M3.5.0,M10.5.0/3
 europe/chisinau
=STD-2DST,M3.4.4/26,M10.5.0
 asia/jerusalem
=STD-2DST,M3.5.0/0,M10.5.0/0
 asia/beirut
=STD-2DST,M3.5.0/3,M10.5.0/4
 asia/famagusta asia/nicosia europe/athens europe/bucharest europe/helsinki europe/kiev europe/kyiv europe/mariehamn
 europe/riga europe/sofia europe/tallinn europe/vilnius
=STD-2DST,M4.5.5/0,M10.5.4/24
 africa/cairo
=STD-3
 africa/addis_ababa africa/asmara africa/asmera africa/dar_es_salaam africa/djibouti africa/kampala africa/mogadishu
 africa/nairobi antarctica/syowa asia/aden asia/amman asia/baghdad asia/bahrain asia/damascus asia/kuwait asia/qatar
 asia/riyadh europe/istanbul europe/kirov europe/minsk europe/moscow europe/simferopol europe/volgograd
 indian/antananarivo indian/comoro indian/mayotte
=STD-3:30
 asia/tehran
=STD-4
 asia/baku asia/dubai asia/muscat asia/tbilisi asia/yerevan europe/astrakhan europe/samara europe/saratov
 europe/ulyanovsk indian/mahe indian/mauritius indian/reunion
=STD-4:30
 asia/kabul
=STD-5
 antarctica/mawson antarctica/vostok asia/almaty asia/aqtau asia/aqtobe asia/ashgabat asia/atyrau asia/dushanbe
 asia/karachi asia/oral asia/qostanay asia/qyzylorda asia/samarkand asia/tashkent asia/yekaterinburg indian/kerguelen
 indian/maldives
=STD-5:30
 asia/calcutta asia/colombo asia/kolkata
=STD-5:45
 asia/kathmandu asia/katmandu
=STD-6
 asia/bishkek asia/dhaka asia/omsk asia/thimphu asia/urumqi indian/chagos
=STD-6:30
 asia/rangoon asia/yangon indian/cocos
=STD-7
 antarctica/davis asia/bangkok asia/barnaul asia/ho_chi_minh asia/hovd asia/jakarta asia/krasnoyarsk asia/novokuznetsk
 asia/novosibirsk asia/phnom_penh asia/pontianak asia/saigon asia/tomsk asia/vientiane indian/christmas
=STD-8
 antarctica/casey asia/brunei asia/hong_kong asia/irkutsk asia/kuala_lumpur asia/kuching asia/macau asia/makassar
 asia/manila asia/shanghai asia/singapore asia/taipei asia/ulaanbaatar australia/perth
=STD-8:45
 australia/eucla
=STD-9
 asia/chita asia/dili asia/jayapura asia/khandyga asia/pyongyang asia/seoul asia/tokyo asia/yakutsk pacific/palau
=STD-9:30
 australia/darwin
=STD-9:30DST,M10.1.0,M4.1.0/3
 australia/adelaide australia/broken_hill
=STD-10
 antarctica/dumontdurville asia/ust-nera asia/vladivostok australia/brisbane australia/lindeman pacific/chuuk
 pacific/guam pacific/port_moresby pacific/saipan pacific/truk
=STD-10DST,M10.1.0,M4.1.0/3
 antarctica/macquarie australia/hobart australia/melbourne australia/sydney
=STD-10:30DST-11,M10.1.0,M4.1.0
 australia/lord_howe
=STD-11
 asia/magadan asia/sakhalin asia/srednekolymsk pacific/bougainville pacific/efate pacific/guadalcanal pacific/kosrae
 pacific/noumea pacific/pohnpei pacific/ponape
=STD-11DST,M10.1.0,M4.1.0/3
 pacific/norfolk
=STD-12
 asia/anadyr asia/kamchatka pacific/fiji pacific/funafuti pacific/kwajalein pacific/majuro pacific/nauru
 pacific/tarawa pacific/wake pacific/wallis
=STD-12DST,M9.5.0,M4.1.0/3
 antarctica/mcmurdo pacific/auckland
=STD-12:45DST,M9.5.0/2:45,M4.1.0/3:45
 pacific/chatham
=STD-13
 pacific/apia pacific/enderbury pacific/fakaofo pacific/kanton pacific/tongatapu
=STD-14
 pacific/kiritimati
`;

/** The POSIX rule for a name such as "Europe/Prague" or "america/new york". */
export function ruleOfZone(name: string): string | undefined {
	const key = name
		.toLowerCase()
		.replace(/\s*\/\s*/g, "/")
		.replace(/\s+/g, "_");
	const found = Math.max(ZONES.indexOf(` ${key} `), ZONES.indexOf(` ${key}\n`));
	if (found < 0) return undefined;
	const start = ZONES.lastIndexOf("=", found) + 1;
	return ZONES.slice(start, ZONES.indexOf("\n", start));
}
