/* Three names that @kmamal/sdl uses and older SDL 2 releases, such as Debian 12's, lack. */
#include <SDL.h>
#if !SDL_VERSION_ATLEAST(2, 28, 0)
#define SDL_DISPLAYEVENT_MOVED 4
#endif
#if !SDL_VERSION_ATLEAST(2, 30, 0)
#define SDL_CONTROLLERSTEAMHANDLEUPDATED (SDL_CONTROLLERSENSORUPDATE + 2)
#define SDL_GameControllerGetSteamHandle(c) ((void)(c), 0)
#endif
