/* The switch for planted bugs: compile with -DBUGS='"name name"'. Without it an emulator is correct. */
#include <string.h>

#ifndef BUGS
#define BUGS ""
#endif

#define BUG(name) (strstr(" " BUGS " ", " " name " ") != NULL)
