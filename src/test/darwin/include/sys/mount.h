/* Takes the place of Linux's header of this name. */
#define statfs darwin_statfs
#define fstatfs darwin_fstatfs
#define getfsstat darwin_getfsstat
