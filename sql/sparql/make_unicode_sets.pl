#!/usr/bin/perl
# Writes 7_unicode_sets.sql to stdout, from the Unicode Character Database that comes with Perl.
use strict;
use warnings;
use Text::Wrap qw(wrap);
use Unicode::UCD qw(charblocks prop_invlist);

$Text::Wrap::columns = 110;
$Text::Wrap::unexpand = 0;

sub print_set {
  my ($name, @bounds) = @_;
  push @bounds, 0x110000 if @bounds % 2;
  print wrap('  ', '    ', "WHEN '$name' THEN '@bounds'"), "\n";
  return;
}

my $version = Unicode::UCD::UnicodeVersion();
print <<"SQL";
-- Written by make_unicode_sets.pl, from Unicode $version.

-- The code points at which a general category or a block starts and stops, in turn.
CREATE OR REPLACE FUNCTION \@schema\@.roost_unicode_bounds(name text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS \$roost\$ BEGIN RETURN CASE name
SQL
print_set($_, prop_invlist("gc=$_"))
  for qw(Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Zs Zl Zp Sm Sc Sk So Cc Cf Co Cn);
my @blocks = grep { $_->[0] <= 0xFFFF } map { @$_ } values %{charblocks()};
for my $block (sort { $a->[0] <=> $b->[0] } @blocks) {
  my $name = $block->[2] =~ s/ //gr;
  print_set("Is$_", $block->[0], $block->[1] + 1) for $name, $name eq 'GreekandCoptic' ? 'Greek' : ();
}
print "END; END \$roost\$;\n";
