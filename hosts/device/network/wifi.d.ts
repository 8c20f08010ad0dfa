// @moddable/typings on npm predates this module. A firmware build uses the SDK's declaration, not this one.
declare module "embedded:network/interface/wifi" {
	const WiFi: import("./wifi-link.js").WiFiClass;
	export default WiFi;
}
