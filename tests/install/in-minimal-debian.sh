#!/bin/bash
# Installs build/packages in one minimal Debian 12, and a clone of the last commit in another. Neither can
# see this checkout, and each has only what its dependencies name. With `full`, the clone runs its tests too.
set -euo pipefail
cd "$(dirname "$0")/../.."
# The mounts end with this namespace.
[[ ${ROOST_UNSHARED:-} ]] || ROOST_UNSHARED=1 exec unshare --mount --pid --fork --mount-proc tests/install/in-minimal-debian.sh "$@"
work=$(mktemp -d -p /var/tmp)
trap 'umount --quiet --recursive "$work"/{packaged,cloned} || true; rm -rf --one-file-system "$work"' EXIT

# inside SYSTEM USER SCRIPT
inside() {
  chroot "$work/$1" env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin DEBIAN_FRONTEND=noninteractive \
    runuser -u "$2" -- bash -euc "cd; $3"
}

# shellcheck disable=SC2016  # apt fills the field in
mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Created-By: Packages' 'Codename: bookworm' | head -1)
debootstrap --variant=minbase bookworm "$work/packaged" "$mirror" >/dev/null
cp -rL /etc/apt/apt.conf.d /etc/apt/sources.list* "$work/packaged/etc/apt/"
[[ -e /etc/apt/sources.list ]] || rm "$work/packaged/etc/apt/sources.list"
cp -L /etc/hosts "$work/packaged/etc/"
install -m 755 <(printf '#!/bin/sh\nexit 101\n') "$work/packaged/usr/sbin/policy-rc.d"  # start no service
cp tests/install/main-job.sh "$work/packaged/"
chroot "$work/packaged" useradd --create-home user
cp -a "$work/packaged" "$work/cloned"
for system in packaged cloned; do
  mount --bind "$work/$system" "$work/$system"
  mount -t proc proc "$work/$system/proc"
  mount -t tmpfs shm "$work/$system/dev/shm"
done

echo "== From the packages"
cp build/packages/*.deb "$work/packaged/tmp/"
install='apt-get install -y -qq --no-install-recommends'
inside packaged root "apt-get update -qq; $install /tmp/roost_*.deb >/dev/null"
inside packaged user '/main-job.sh /usr'
inside packaged root "$install /tmp/*.deb g++ cmake ninja-build >/dev/null"
inside packaged user '/main-job.sh /usr api'
inside packaged postgres "pg_ctlcluster 15 main start -o '-c listen_addresses='
  psql -Xc 'CREATE EXTENSION roost'
  roost load --db postgres /usr/share/roost/examples/library/books.ttl
  roost index bitset --db postgres :Poet
  pg_ctlcluster 15 main stop"

echo "== From a clone"
git -c "safe.directory=$PWD/.git" clone --quiet "file://$PWD" "$work/cloned/root/roost"
inside cloned root 'cd roost; ./dev demo >/dev/null'
[[ ${1:-} != full ]] || inside cloned root 'cd roost; ./dev test'
inside cloned root 'cmake --install roost/build >/dev/null; rm -rf roost'
inside cloned user '/main-job.sh /usr/local api'
