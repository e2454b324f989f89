//! `twodecks_transport`.

use std::{
    convert::Infallible,
    error::Error,
    fmt::{Debug, Display},
    io::{self, Read, Write},
    net::SocketAddr,
    str::FromStr,
    time::Duration,
};

use axum::Router;
use futures_util::stream::BoxStream;
use prost::Message;
use tokio::net::TcpListener;
use tokio_stream::wrappers::ReceiverStream;
use tokio_util::sync::CancellationToken;
use tonic::{Request, Response, Status, Streaming, service::Routes};
use tracing::Span;
use twodecks_common::{Game, Move, Name, Protocol, Puzzle, Tally, crypto::Answer};
use twodecks_proto::v1;
use twodecks_transport::{
    Address, BadAddress, Broken, Connection, Deadlines, Dialer, FAREWELL, Line, Link,
    MOST_MESSAGE_BYTES, MOST_MOVES_AHEAD, Outbox,
    daemon::{Host, Limits, Peer, Runs, Seat, serve_http},
    dial, outbox, printable,
    proof::{Reader, Unreadable, Writer},
    tls::{Authority, BadPem, ClientTls, Identity, ServerTls},
    wire::{
        outcome_name, puzzle_id, read_answer, read_puzzle, run_id, start_record, write_answer,
        write_move, write_open, write_puzzle,
    },
};

implements!(Peer: Clone, Debug, Send, Sync);
fields!(Peer { address: SocketAddr, is_certified: bool, name: Option<Name> });
fn _peer_of<T>(request: &Request<T>) -> Result<Peer, Status> {
    Peer::of(request)
}

async fn _serve_http(listener: TcpListener, router: Router) -> Infallible {
    serve_http(listener, router).await
}

implements!(Limits: Clone, Debug, Default, Send, Sync);
fields!(Limits {
    idle_timeout: Duration,
    run_timeout: Duration,
    drain_timeout: Duration,
    most_connections: usize,
    most_runs: usize,
    most_message_bytes: usize
});
const _: fn(&Limits) -> Deadlines = Limits::deadlines;

implements!(Runs: Clone, Send, Sync);
const _: fn(&Runs) -> &Limits = Runs::limits;
const _: fn(&Runs) -> CancellationToken = Runs::stop;
const _: fn(&Runs, &dyn Display) -> Result<Seat, Status> = Runs::seat;
fn _runs_answer<Out: Message + 'static, In: Message + 'static>(
    it: &Runs,
    request: Request<Streaming<In>>,
    play: impl FnOnce(Link<Out, In>, &Peer, &Seat) -> Result<(), Status> + Send + 'static,
) -> Result<Response<BoxStream<'static, Result<Out, Status>>>, Status> {
    Runs::answer(it, request, play)
}

implements!(Seat: Send, Sync);
const _: fn(&Seat) -> &Span = Seat::span;
const _: fn(&Seat, &[u8; 32]) = Seat::opened;
const _: fn(&Seat, &Status) = Seat::refused;
const _: fn(&Seat, Protocol, v1::Outcome) = Seat::ended;

implements!(Host: Send, Sync);
fields!(Host { tls: Option<ServerTls>, metrics: Option<TcpListener>, shutdown: CancellationToken });
const _: fn(TcpListener, Limits) -> Host = Host::new;
const _: fn(&Host) -> &Runs = Host::runs;
async fn _host_serve(it: Host, service: &'static str, routes: Routes) -> io::Result<()> {
    Host::serve(it, service, routes).await
}

implements!(Unreadable: Error, Send, Sync);
const _: fn(io::Error) -> Unreadable = Unreadable::Io;
variants!(Unreadable: NotAProof, Newer, CutShort, Altered);
implements!(Unreadable: From<io::Error>);

implements!(Writer<u32>: Send, Sync);
fn _writer_new<W: Write>(file: W, open: &v1::Open) -> io::Result<Writer<W>> {
    Writer::new(file, open)
}
fn _writer_write<W: Write>(it: &mut Writer<W>, message: &v1::ProverMessage) -> io::Result<()> {
    Writer::write(it, message)
}
fn _writer_finish<W: Write>(it: Writer<W>) -> io::Result<()> {
    Writer::finish(it)
}

implements!(Reader<u32>: Send, Sync);
fn _reader_new<R: Read>(file: R) -> Result<(Reader<R>, v1::Open), Unreadable> {
    Reader::new(file)
}
fn _reader_read<R: Read>(it: &mut Reader<R>) -> Result<v1::ProverMessage, Unreadable> {
    Reader::read(it)
}
fn _reader_expect_end<R: Read>(it: &mut Reader<R>) -> Result<(), Unreadable> {
    Reader::expect_end(it)
}
fn _reader_bytes<R: Read>(it: &Reader<R>) -> u64 {
    Reader::bytes(it)
}

implements!(BadPem: Error, Send, Sync);

implements!(Identity: Clone, Send, Sync);
const _: fn(&[u8], &[u8]) -> Result<Identity, BadPem> = Identity::from_pem;
const _: fn(&Identity) -> Option<Name> = Identity::name;

implements!(Authority: Clone, Send, Sync);
const _: fn(&[u8]) -> Result<Authority, BadPem> = Authority::from_pem;

implements!(ServerTls: Clone, Send, Sync);
const _: fn(&Identity, Option<&Authority>) -> Result<ServerTls, BadPem> = ServerTls::new;

implements!(ClientTls: Clone, Send, Sync);
const _: fn(Option<&Authority>, Option<&Identity>) -> Result<ClientTls, BadPem> = ClientTls::new;

const _: fn(&Puzzle) -> v1::Puzzle = write_puzzle;
const _: fn(v1::Puzzle) -> Option<Puzzle> = read_puzzle;
const _: fn(Move) -> v1::Move = write_move;
const _: fn(&Game, &[u8; 32]) -> v1::Open = write_open;
const _: fn(Answer) -> v1::ProverMessage = write_answer;
const _: fn(v1::ProverMessage) -> Option<Answer> = read_answer;
const _: fn(&Puzzle, &Tally) -> v1::Record = start_record;
const _: fn(v1::Outcome) -> &'static str = outcome_name;
const _: fn(&Puzzle) -> String = puzzle_id;
const _: fn(&[u8; 32]) -> String = run_id;

implements!(Address: Clone, Debug, Display, Eq, FromStr, Send, Sync);
const _: fn(&Address) -> bool = Address::is_tls;
implements!(Address: From<SocketAddr>);

implements!(BadAddress: Clone, Eq, Error, Send, Sync);

implements!(Broken: Clone, Eq, Error, Send, Sync);
const _: fn(Address, String) -> Broken = |address, cause| Broken::Unreachable { address, cause };
const _: fn(Duration) -> Broken = Broken::Silent;
const _: fn(Duration) -> Broken = Broken::OutOfTime;
const _: fn(String) -> Broken = Broken::Refused;
const _: fn(String) -> Broken = Broken::Lost;
const _: fn(String) -> Broken = Broken::TooLarge;
variants!(Broken: HungUp, Cancelled);
const _: fn(&Broken, &str) -> String = Broken::describe;
const _: fn(&Broken, &str) -> Status = Broken::to_status;
implements!(Broken: From<Status>);

const _: Option<Box<Connection>> = None;

implements!(Dialer: Clone, Default, Send, Sync);
fields!(Dialer { tls: Option<ClientTls>, wait: Duration });
async fn _dialer_dial(it: &Dialer, address: &Address, patience: Duration) -> Result<Line, Broken> {
    Dialer::dial(it, address, patience).await
}
async fn _dialer_call<T, F: Future<Output = Result<T, Status>>>(
    it: &Dialer,
    address: &Address,
    patience: Duration,
    begin: impl FnMut(Line) -> F,
) -> Result<(T, Option<Name>), Broken> {
    Dialer::call(it, address, patience, begin).await
}

const _: Option<Box<Line>> = None;

async fn _dial(address: &Address, patience: Duration) -> Result<Connection, Broken> {
    dial(address, patience).await
}

implements!(Deadlines: Copy, Debug, Eq, Send, Sync);
fields!(Deadlines { idle: Duration, total: Duration });

implements!(Link<u32, u32>: Send, Sync);
fn _link_new<Out: Message, In: Message>(
    outbox: Outbox<Out>,
    inbound: Streaming<In>,
    deadlines: Deadlines,
    cancel: CancellationToken,
) -> Link<Out, In> {
    Link::new(outbox, inbound, deadlines, cancel)
}
fn _link_bytes<Out: Message, In: Message>(it: &Link<Out, In>) -> u64 {
    Link::bytes(it)
}
fn _link_send<Out: Message, In: Message>(
    it: &mut Link<Out, In>,
    message: Out,
) -> Result<(), Broken> {
    Link::send(it, message)
}
fn _link_receive<Out: Message, In: Message>(it: &mut Link<Out, In>) -> Result<In, Broken> {
    Link::receive(it)
}
fn _link_receive_if_ready<Out: Message, In: Message>(
    it: &mut Link<Out, In>,
) -> Result<Option<In>, Broken> {
    Link::receive_if_ready(it)
}
fn _link_close<Out: Message, In: Message>(it: Link<Out, In>, last: Out, grace: Duration) -> u64 {
    Link::close(it, last, grace)
}
fn _link_finish<Out: Message, In: Message>(it: Link<Out, In>, grace: Duration) {
    Link::finish(it, grace)
}

implements!(Outbox<u32>: Send, Sync);

fn _outbox<T: Message>(first: Option<T>) -> (Outbox<T>, ReceiverStream<T>) {
    outbox(first)
}

const _: fn(&str) -> String = printable;
const _: usize = MOST_MESSAGE_BYTES;
const _: Duration = FAREWELL;
const _: usize = MOST_MOVES_AHEAD;
