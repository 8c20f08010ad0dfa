/// <reference types="@moddable/typings/embedded_io/socket/tcp.d.ts" />
/// <reference types="@moddable/typings/embedded_io/socket/udp.d.ts" />

// @moddable/typings on npm predates this module. A firmware build uses the SDK's declaration, not this one.
declare module "embedded:network/interface/wifi" {
	const WiFi: import("./wifi-link.js").WiFiClass;
	export default WiFi;
}
