/// <reference types="@moddable/typings/Resource.d.ts" />
/// <reference types="@moddable/typings/commodetto/Bitmap.d.ts" />
/// <reference types="@moddable/typings/commodetto/PixelsOut.d.ts" />
/// <reference types="@moddable/typings/commodetto/Poco.d.ts" />
