#include "platform/net/dns_timeout.hpp"

namespace raywire {

void shorten_dns_timeout() {} // Windows already does so.

} // namespace raywire
