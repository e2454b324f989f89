//! A gRPC server that stands between a verifier and a real prover, and meddles.

use futures_util::{StreamExt, stream::BoxStream};
use tokio::{net::TcpListener, runtime::Runtime};
use tonic::{
    Request, Response, Status, Streaming,
    transport::{Channel, Server, server::TcpIncoming},
};
use twodecks_proto::v1::{
    ProverMessage, VerifierMessage,
    prover_client::ProverClient,
    prover_server::{Prover, ProverServer},
};

pub(crate) type Answers = BoxStream<'static, Result<ProverMessage, Status>>;

pub(crate) struct Relay {
    pub(crate) url: String,
    _runtime: Runtime,
}

impl Relay {
    /// `meddle` turns the prover's messages of each run into those that the verifier gets.
    pub(crate) fn start(
        prover: &str,
        meddle: impl Fn(Answers) -> Result<Answers, Status> + Send + Sync + 'static,
    ) -> Self {
        let runtime = Runtime::new().unwrap();
        let listener = runtime.block_on(TcpListener::bind("127.0.0.1:0")).unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let service =
            ProverServer::new(Proxy { prover: runtime.block_on(connect(prover)), meddle });
        let incoming = TcpIncoming::from(listener).with_nodelay(Some(true));
        runtime.spawn(Server::builder().add_service(service).serve_with_incoming(incoming));
        Self { url, _runtime: runtime }
    }
}

pub(crate) async fn connect(url: &str) -> ProverClient<Channel> {
    ProverClient::new(Channel::from_shared(url.to_owned()).unwrap().connect().await.unwrap())
}

struct Proxy<F> {
    prover: ProverClient<Channel>,
    meddle: F,
}

#[tonic::async_trait]
impl<F: Fn(Answers) -> Result<Answers, Status> + Send + Sync + 'static> Prover for Proxy<F> {
    type ProveStream = Answers;

    async fn prove(
        &self,
        request: Request<Streaming<VerifierMessage>>,
    ) -> Result<Response<Answers>, Status> {
        let requests = request.into_inner().map(Result::unwrap_or_default);
        let answers = self.prover.clone().prove(requests).await?.into_inner();
        (self.meddle)(answers.boxed()).map(Response::new)
    }
}
