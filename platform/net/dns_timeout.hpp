// The one setting of the system's resolver that a lookup with a deadline needs.
#pragma once

namespace raywire {

/// This thread's lookups then go on to the next name server after a second. glibc waits five.
void shorten_dns_timeout();

} // namespace raywire
