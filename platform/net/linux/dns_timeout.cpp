#include "platform/net/dns_timeout.hpp"

#include <resolv.h>

namespace raywire {

void shorten_dns_timeout() {
    if (::res_init() == 0) {
        _res.retrans = 1;
    }
}

} // namespace raywire
