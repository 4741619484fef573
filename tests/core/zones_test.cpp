#include "core/web/zones.h"

#include <gtest/gtest.h>

namespace roost::web {
namespace {

TEST(Zones, TellPrivateAddressesFromPublicOnes) {
  for (const char* address : {"127.0.0.1",
                              "127.255.0.9",
                              "0.0.0.0",
                              "10.1.2.3",
                              "172.16.0.1",
                              "172.31.255.255",
                              "192.168.1.1",
                              "169.254.1.1",
                              "100.64.0.1",
                              "198.19.0.1",
                              "224.0.0.1",
                              "255.255.255.255",
                              "::",
                              "::1",
                              "fe80::1",
                              "fe80::1%eth0",
                              "fd00::1",
                              "ff02::1",
                              "::ffff:10.0.0.1",
                              "64:ff9b::7f00:1",
                              "2002:c0a8:101::",
                              "2001:0:1::",
                              "no address"})
    EXPECT_EQ(zone_of_address(address), Zone::private_network) << address;
  for (const char* address : {"192.0.2.1", "172.15.255.255", "172.32.0.0", "100.128.0.1", "11.0.0.0",
                              "2001:db8::1", "::ffff:203.0.113.7", "64:ff9b::c000:201"})
    EXPECT_EQ(zone_of_address(address), Zone::internet) << address;
}

TEST(Zones, LeadOnlyOutwardUnlessAllowedAndNeverToAFile) {
  using enum Zone;
  EXPECT_TRUE(may_lead(internet, internet, false));
  EXPECT_FALSE(may_lead(internet, private_network, false));
  EXPECT_TRUE(may_lead(internet, private_network, true));
  EXPECT_TRUE(may_lead(private_network, private_network, false));
  EXPECT_TRUE(may_lead(private_network, internet, false));
  EXPECT_TRUE(may_lead(this_user, this_user, false));
  for (const Zone remote : {internet, private_network}) EXPECT_FALSE(may_lead(remote, this_user, true));
}

TEST(Zones, AHostIsWhatFollowsTheUser) {
  EXPECT_EQ(host_of("http://a.example@B.example:81/c@d?e"), "b.example:81");
}

}  // namespace
}  // namespace roost::web
