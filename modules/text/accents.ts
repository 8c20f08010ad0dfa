/** Unicode's canonical compositions for Latin, Cyrillic and modern Greek, as the device has no `normalize`. */

interface Accent {
	readonly mark: string;
	readonly bases: string;
	/** Each of `bases` with the mark on it. */
	readonly composed: string;
}

function accent(mark: string, bases: string, composed: string): Accent {
	return Object.freeze({ mark, bases, composed });
}

// Searched in order, so the commonest come first.
const ACCENTS = Object.freeze([
	accent(
		"\u0301",
		"AEIOUYaeiouyCcLlNnRrSsZzÜüGgÅåÆæØøΑΕΗΙΟΥΩϊαεηιϋουωГКгкÇçĒēÏïKkMmÕõŌōPpŨũWwÂâĂăÊêÔôƠơƯư",
		"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘǴǵǺǻǼǽǾǿΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќḈḉḖḗḮḯḰḱḾḿṌṍṒṓṔṕṸṹẂẃẤấẮắẾếỐốỚớỨứ",
	), // acute
	accent("\u030c", "CcDdEeLlNnRrSsTtZzAaIiOoUuÜüGgKkƷʒjHh", "ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚǦǧǨǩǮǯǰȞȟ"), // caron
	accent(
		"\u0308",
		"AEIOUaeiouyYΙΥιυЕІеіАаӘәЖжЗзИиОоӨөЭэУуЧчЫыHhÕõŪūWwXxt",
		"ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёїӒӓӚӛӜӝӞӟӤӥӦӧӪӫӬӭӰӱӴӵӸӹḦḧṎṏṺṻẄẅẌẍẗ",
	), // diaeresis
	accent("\u0300", "AEIOUaeiouÜüNnЕИеиĒēŌōWwÂâĂăÊêÔôƠơƯưYy", "ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝḔḕṐṑẀẁẦầẰằỀềỒồỜờỪừỲỳ"), // grave
	accent("\u0302", "AEIOUaeiouCcGgHhJjSsWwYyZzẠạẸẹỌọ", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑẬậỆệỘộ"), // circumflex
	accent("\u0303", "ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯưYy", "ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ"), // tilde
	accent("\u030a", "AaUuwy", "ÅåŮůẘẙ"), // ring
	accent("\u030b", "OoUuУу", "ŐőŰűӲӳ"), // double acute
	accent("\u0328", "AaEeIiUuOo", "ĄąĘęĮįŲųǪǫ"), // ogonek
	accent("\u0327", "CcGgKkLlNnRrSsTtEeDdHh", "ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ"), // cedilla
	accent("\u0326", "SsTt", "ȘșȚț"), // comma below
	accent("\u0307", "CcEeGgIZzAaOoBbDdFfHhMmNnPpRrSsŚśŠšṢṣTtWwXxYyſ", "ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏẛ"), // dot above
	accent("\u0306", "AaEeGgIiOoUuУИиуЖжАаЕеȨȩẠạ", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйўӁӂӐӑӖӗḜḝẶặ"), // breve
	accent("\u0304", "AaEeIiOoUuÜüÄäȦȧÆæǪǫÖöÕõȮȯYyИиУуGgḶḷṚṛ", "ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭȪȫȬȭȰȱȲȳӢӣӮӯḠḡḸḹṜṝ"), // macron
	accent("\u0323", "BbDdHhKkLlMmNnRrSsTtVvWwZzAaEeIiOoƠơUuƯưYy", "ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒẓẠạẸẹỊịỌọỢợỤụỰựỴỵ"), // dot below
	accent("\u0309", "AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy", "ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ"), // hook above
	accent("\u031b", "OoUu", "ƠơƯư"), // horn
	accent("\u030f", "AaEeIiOoRrUuѴѵ", "ȀȁȄȅȈȉȌȍȐȑȔȕѶѷ"), // double grave
	accent("\u0311", "AaEeIiOoRrUu", "ȂȃȆȇȊȋȎȏȒȓȖȗ"), // inverted breve
	accent("\u0331", "BbDdKkLlNnRrTtZzh", "ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ"), // macron below
	accent("\u032d", "DdEeLlNnTtUu", "ḒḓḘḙḼḽṊṋṰṱṶṷ"), // circumflex below
	accent("\u0330", "EeIiUu", "ḚḛḬḭṴṵ"), // tilde below
	accent("\u0325", "Aa", "Ḁḁ"), // ring below
	accent("\u0324", "Uu", "Ṳṳ"), // diaeresis below
	accent("\u032e", "Hh", "Ḫḫ"), // breve below
	accent("\u0338", "=", "≠"), // long solidus
]);

const MARKS = ACCENTS.map(({ mark }) => mark).join("");

/** The letter with a combining mark on it, or the letter alone if Unicode has no such character. */
export function addAccent(letter: string, mark: string): string {
	const found = ACCENTS[MARKS.indexOf(mark)];
	return found?.composed[found.bases.indexOf(letter)] ?? letter;
}

/** The letter less its last accent, if it has one. */
export function removeAccent(letter: string): string | undefined {
	for (let i = 0; i < ACCENTS.length; i++) {
		const index = ACCENTS[i].composed.indexOf(letter);
		if (index >= 0) return ACCENTS[i].bases[index];
	}
	return undefined;
}
